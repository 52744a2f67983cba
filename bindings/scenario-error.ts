import type { Suggestion } from './types/common';

export interface ScenarioFault {
  key: string;
  message: string;
  position?: number;
  length?: number;
  suggestion?: Suggestion;
}

/** Bad input. The message says what is wrong and how to mend it. */
export class ScenarioError extends Error implements ScenarioFault {
  override name = 'ScenarioError';
  /** The key whose value is at fault. */
  declare key: string;
  /** For text, the index of the first character at fault, and how many there are. */
  declare position?: number;
  declare length?: number;
  declare suggestion?: Suggestion;

  constructor(fault: ScenarioFault) {
    super(fault.message);
    Object.assign(this, fault);
  }
}
