/** A fault that the operator can mend. Its message is one sentence, shown without a stack. */
export class StartupError extends Error {}
