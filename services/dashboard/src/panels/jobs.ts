import { hasEnded, isFileOutput, type JobDocument } from '@urbansky/client';
import { html, nothing, type TemplateResult } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { closeResults, download, openResults, refreshJobs, showHeatMap } from '../jobs.js';
import { api, attempt, state } from '../state.js';
import { factList, warningList } from './parts.js';

const button = (label: string, act: () => unknown, name = label): TemplateResult =>
  html`<button
    aria-label=${name}
    @click=${() => {
      attempt(Promise.resolve(act()));
    }}
  >
    ${label}
  </button>`;

function jobRow(job: JobDocument): TemplateResult {
  const { jobID, processID, status, progress, remainingS, message, created } = job;
  const isGoing = !hasEnded(job);
  return html`<li class="job">
    <div class="row">
      <span class="grow"><b>${processID}</b> ${status} <span class="quiet">${created.slice(11, 16)} UTC</span></span>
      ${isGoing ? button('Cancel', () => api.dismiss(jobID).then(refreshJobs)) : nothing}
      ${
        status === 'successful' && processID === 'coverage'
          ? button('Heat map', () => {
              showHeatMap(job);
            })
          : nothing
      }
      ${status === 'successful' ? button('Results', () => openResults(job)) : nothing}
    </div>
    ${isGoing ? html`<progress aria-label="Progress" max="100" value=${progress}></progress>` : nothing}
    ${isGoing || status === 'failed' ? html`<div class="quiet">${message}${remainingS ? `, about ${remainingS} s left` : ''}</div>` : nothing}
  </li>`;
}

export const jobsPanel = (): TemplateResult => html`
  <h2>Jobs</h2>
  ${
    state.jobs.length > 0
      ? html`<ul>
          ${repeat(state.jobs, ({ jobID }) => jobID, jobRow)}
        </ul>`
      : html`<p class="quiet">None yet.</p>`
  }
`;

export function resultsPanel(): TemplateResult | typeof nothing {
  if (!state.opened) return nothing;
  const { job, outputs, summary, plots } = state.opened;
  const best = summary.bestWindow ?? summary.best;
  const files = Object.entries(outputs).filter(([name]) => isFileOutput(name));
  return html`
    <div class="row">
      <h2 class="grow">Results of ${job.processID}</h2>
      <button autofocus @click=${closeResults}>Close</button>
    </div>
    ${warningList(summary.warnings)} ${factList(summary)}
    ${
      best
        ? html`<h2>Best</h2>
            ${factList(best)}`
        : nothing
    }
    ${Object.entries(plots).map(([name, { url, fault }]) =>
      url ? html`<img src=${url} alt=${outputs[name].title ?? name} />` : html`<p class="quiet">${name}: ${fault}</p>`,
    )}
    <h2>Downloads</h2>
    <table>
      ${files.map(
        ([name, { title, formats }]) =>
          html`<tr>
            <th>${name}</th>
            <td>${title}</td>
            <td class="row">${formats.map((f) => button(f, () => download(job, name, f), `${name} as ${f}`))}</td>
          </tr>`,
      )}
    </table>
  `;
}
