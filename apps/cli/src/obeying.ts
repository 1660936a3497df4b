/** The share of rows that obey a rule. Rounded down, so that 100% means every row. */
export const obeying = (share: number): string => `${Math.floor(1000 * share + 1e-9) / 10}%`;
