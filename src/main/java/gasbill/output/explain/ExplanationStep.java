package gasbill.output.explain;

/** One sentence of working, with a word or two to stand beside it. */
public record ExplanationStep(String label, String text) {}
