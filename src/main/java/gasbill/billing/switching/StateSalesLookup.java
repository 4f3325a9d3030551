package gasbill.billing.switching;

import java.util.ArrayList;
import java.util.List;

/** Answers a bill's questions about its state's sales, and remembers them so that the job can refresh the answers. */
public final class StateSalesLookup {
    private final List<StateSales> known;
    private final List<StateSales> asked = new ArrayList<>();

    public StateSalesLookup(List<StateSales> known) {
        this.known = known;
    }

    public StateSales ask(StateSales question) {
        StateSales answer = known.stream()
                .filter(sales -> sales.unanswered().equals(question))
                .findFirst()
                .orElse(question);
        asked.add(answer);
        return answer;
    }

    public List<StateSales> all() {
        return asked;
    }
}
