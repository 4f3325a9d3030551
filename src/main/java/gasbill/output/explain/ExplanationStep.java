package gasbill.output.explain;

/** One step of a calculation as a sentence, with a short label to stand beside it. */
public record ExplanationStep(String label, String text) {}
