/** Labels belong in columns 61 to 80, but an accent or a tab earlier in the line shifts them. */
export const hasLabel = (line: string, label: string): boolean => line.slice(50).toUpperCase().includes(label);

export const VERSION_LABEL = 'RINEX VERSION / TYPE';

export const isEndOfHeader = (line: string): boolean => line.toUpperCase().trimEnd().endsWith('END OF HEADER');
