export const DISPOSAL_RULE_IDS = ['fcc', 'esa', 'nasa'] as const;
export type DisposalRuleId = (typeof DISPOSAL_RULE_IDS)[number];

interface DisposalRule {
  readonly name: string;
  readonly clause: string;
  readonly limitYears: number;
  /** For a spacecraft that cannot manoeuvre, the time is counted from injection instead of from the end of the mission. */
  readonly countsUnpoweredFromInjection?: boolean;
}

/** These come from published quotations of the clauses, so the clause is always shown for the user to check. */
export const DISPOSAL_RULES: Record<DisposalRuleId, DisposalRule> = {
  fcc: { name: 'FCC', clause: '47 CFR 25.283(e)', limitYears: 5 },
  esa: {
    name: 'ESA',
    clause: 'ESSB-ST-U-007, issue 1 (2023), 5.4.2.3 a',
    limitYears: 5,
    countsUnpoweredFromInjection: true,
  },
  nasa: { name: 'NASA', clause: 'NASA-STD-8719.14C, 4.6-1 a', limitYears: 25 },
};
