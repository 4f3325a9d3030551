package gasbill.output.statement;

import gasbill.billing.value.Money;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What the bank reads from a payment stub: the account, the amount in cents and a check digit. docs/statements.md gives
 * the layout, on which banks rely.
 */
record ScanLine(String account, String amount, int checkDigit) {

    /** Code 128 has only ASCII, and a longer id would make the bar code wider than the stub. */
    private static final Pattern CARRIED_ID = Pattern.compile("[!-~]{1,20}");

    /** The amount has eleven digits. */
    private static final long CENTS_LIMIT = 100_000_000_000L;

    /** Returns empty for an id that a bar code can't carry. A credit, or an amount with too many digits, is zero. */
    static Optional<ScanLine> of(String account, Money due) {
        if (!CARRIED_ID.matcher(account).matches()) {
            return Optional.empty();
        }
        long cents = due.isPositive() && due.cents() < CENTS_LIMIT ? due.cents() : 0;
        String amount = String.valueOf(CENTS_LIMIT + cents).substring(1);
        return Optional.of(new ScanLine(account, amount, checkDigit(account + amount)));
    }

    String printed() {
        return account + " " + amount + " " + checkDigit;
    }

    String encoded() {
        return account + amount + checkDigit;
    }

    /** Luhn's formula. As in an ISIN, a letter stands for the two digits from 10 for A to 35 for Z. Signs are left out. */
    private static int checkDigit(String text) {
        StringBuilder digits = new StringBuilder();
        text.chars().map(Character::getNumericValue).filter(value -> value >= 0).forEach(digits::append);
        digits.reverse();
        int sum = 0;
        for (int place = 0; place < digits.length(); place++) {
            int weighted = (digits.charAt(place) - '0') * (place % 2 == 0 ? 2 : 1);
            sum += weighted / 10 + weighted % 10;
        }
        return Math.floorMod(-sum, 10);
    }
}
