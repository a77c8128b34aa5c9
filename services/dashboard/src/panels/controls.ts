/** What lies round the map: the page's head, the drawing tools, the time and the legends. */
import { RAMP } from '@urbansky/plots/palette';
import { html, nothing, type TemplateResult } from 'lit-html';
import { runDrawn } from '../jobs.js';
import { FIGURES, NO_VALUE_COLOUR } from '../map/heat-map.js';
import { RAY_COLOURS } from '../map/rays-layer.js';
import { attempt, DAY_MS, MINUTE_MS, state, update, useKey, type HeatMap, type Mode } from '../state.js';
import { submitting, valueOf } from './parts.js';

const MODES: Record<
  Mode,
  { title: string; action: string; corners: number; figure?: { label: string; usual: number } }
> = {
  spot: { title: 'Spot', action: 'Plan this day', corners: 0 },
  area: { title: 'Area', action: 'Map this day', corners: 3, figure: { label: 'Cell (m)', usual: 5 } },
  route: { title: 'Route', action: 'Leave at this time', corners: 2, figure: { label: 'Speed (m/s)', usual: 1.4 } },
};

export const head = (): TemplateResult => html`
  <h1>urbansky</h1>
  <div role="alert" class="grow">
    ${
      state.error
        ? html`<div class="error">
            ${state.error}
            <button
              @click=${() => {
                update({ error: '' });
              }}
            >
              Close
            </button>
          </div>`
        : nothing
    }
  </div>
  ${
    state.needsKey
      ? html`<form
          @submit=${submitting((data) => {
            useKey((data.get('key') as string).trim());
          })}
        >
          <label>API key <input name="key" type="password" required /></label> <button>Use</button>
        </form>`
      : nothing
  }
  <a href="../docs">API</a>
`;

export function tools(): TemplateResult {
  const { mode, corners, spot, heightM } = state;
  const { action, figure, corners: needed } = MODES[mode];
  const setHeight = ({ target }: { target: HTMLInputElement }): void => {
    if (target.reportValidity()) update({ heightM: target.valueAsNumber });
  };
  return html`
    <form
      class="row"
      @submit=${submitting((data) => {
        attempt(runDrawn(Number(data.get('figure'))));
      })}
    >
      <fieldset aria-label="What to mark on the map">
        ${(Object.keys(MODES) as Mode[]).map(
          (each) =>
            html`<label
              ><input
                type="radio"
                name="mode"
                .checked=${each === mode}
                @change=${() => {
                  update({ mode: each, corners: [] });
                }}
              />
              ${MODES[each].title}</label
            >`,
        )}
      </fieldset>
      <label
        >Height (m) <input type="number" min="0.1" step="any" required .value=${String(heightM)} @change=${setHeight}
      /></label>
      ${
        figure
          ? html`<label
                >${figure.label}
                <input name="figure" type="number" min="0.1" step="any" required .value=${String(figure.usual)}
              /></label>
              <button
                type="button"
                ?disabled=${corners.length === 0}
                @click=${() => {
                  update({ corners: corners.slice(0, -1) });
                }}
              >
                Undo
              </button>`
          : nothing
      }
      <button class="primary" ?disabled=${mode === 'spot' ? !spot : corners.length < needed}>${action}</button>
    </form>
    <div class="quiet">
      Click ${mode === 'spot' ? 'a spot' : 'each corner'}, or move the map with the arrow keys and press Enter.
    </div>
  `;
}

const swatch = (background: string, kind = ''): TemplateResult =>
  html`<span class="swatch ${kind}" .style=${`background: ${background}`}></span>`;

function heatLegend({ jobID, figure }: HeatMap): TemplateResult {
  const [worst, best] = FIGURES[figure].range;
  return html`<div class="row" id="legend">
    <select
      aria-label="Figure of the heat map"
      @change=${(event: Event) => {
        update({ heatMap: { jobID, figure: valueOf(event) } });
      }}
    >
      ${Object.entries(FIGURES).map(([name, { title }]) => html`<option value=${name} .selected=${name === figure}>${title}</option>`)}
    </select>
    <span>${worst}${swatch(`linear-gradient(90deg, ${RAMP.join()})`, 'ramp')}${best}</span>
    <span>${swatch(NO_VALUE_COLOUR, 'cell')}indoors, or no fix</span>
    <button
      @click=${() => {
        update({ heatMap: undefined });
      }}
    >
      Hide
    </button>
  </div>`;
}

export function timeBar(): TemplateResult {
  const { timeMs, heatMap } = state;
  const [day, clock] = new Date(timeMs).toISOString().slice(0, 16).split('T');
  const sinceMidnightMs = timeMs % DAY_MS;
  const setDay = ({ target }: { target: HTMLInputElement }): void => {
    if (target.valueAsNumber >= 0) update({ timeMs: target.valueAsNumber + sinceMidnightMs });
  };
  const setMinute = (event: Event): void => {
    update({ timeMs: timeMs - sinceMidnightMs + Number(valueOf(event)) * MINUTE_MS });
  };
  return html`
    ${heatMap ? heatLegend(heatMap) : nothing}
    <p class="row">
      <input type="date" aria-label="Day" .value=${day} @change=${setDay} />
      <input
        class="grow"
        type="range"
        aria-label="Time of day"
        aria-valuetext="${clock} UTC"
        max="1439"
        .value=${String(sinceMidnightMs / MINUTE_MS)}
        @input=${setMinute}
      />
      <b>${clock} UTC</b>
    </p>
    <div class="row quiet">
      Rays: ${Object.entries(RAY_COLOURS).map(([kind, colour]) => html`<span>${swatch(colour)}${kind}</span>`)}
    </div>
  `;
}
