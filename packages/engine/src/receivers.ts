import type { Receiver, ReceiverChoice } from '@urbansky/contracts';
import { InputError, PRESETS } from '@urbansky/core';

export const listReceivers = (): Receiver[] => [...PRESETS].map(([id, preset]) => ({ id, ...preset }));

export function chooseReceiver(choice: ReceiverChoice): Receiver {
  const { base, ...own } = typeof choice === 'string' ? { base: choice } : choice;
  const preset = PRESETS.get(base);
  if (!preset) {
    throw new InputError(
      `There is no receiver "${base}". Use one of ${[...PRESETS.keys()].join(', ')}, or give your own parameters.`,
    );
  }
  const id = Object.keys(own).length > 0 ? `${base}+custom` : base;
  return { id, title: preset.title, profile: { ...preset.profile, ...own } };
}
