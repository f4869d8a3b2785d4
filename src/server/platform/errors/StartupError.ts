/** An error that the operator can fix. Its message is one sentence, shown without a stack. */
export class StartupError extends Error {}
