package gasbill.site.data;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Usage;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Lists;
import gasbill.store.AccountList;
import gasbill.store.Store;
import gasbill.store.StoredAccount;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An account's row, with the other words that it may be sought by: its mailing address, its meters, and who it was before it left the input. */
record Searchable(AccountList.Row row, List<String> others) {
    /** The next accounts in id order. */
    static List<Searchable> after(Store store, YearMonth month, String id, int most) {
        List<AccountList.Row> rows = store.accountList().after(month, id, most);
        Map<String, StoredAccount> states =
                StoredAccount.byId(store.records().states(store.headers().after(month, id, most)));
        return Lists.map(rows, row -> {
            List<String> others = new ArrayList<>();
            Optional.ofNullable(states.get(row.id()))
                    .map(StoredAccount::readState)
                    .ifPresent(state -> {
                        state.carriedForward()
                                .meters()
                                .reads()
                                .forEach(read -> others.add(read.row().meter()));
                        others.addAll(mailingOf(state.standing()));
                    });
            if (row.status() == Bill.Status.HELD) {
                store.records()
                        .find(month, row.id())
                        .ifPresent(
                                held -> held.bill().input().all(Usage.class).forEach(read -> others.add(read.meter())));
            }
            if (row.name().isEmpty()) {
                store.accountList().lastListed(row).ifPresent(then -> {
                    Collections.addAll(others, then.name(), then.address(), then.state(), then.zip());
                    store.headers()
                            .find(then.month(), row.id())
                            .ifPresent(header -> others.addAll(mailingOf(header.standing())));
                });
            }
            return new Searchable(row, others.stream().distinct().toList());
        });
    }

    private static List<String> mailingOf(AccountInput account) {
        return account.account()
                .map(Account::mailing)
                .map(to -> List.of(to.name(), to.street(), to.city(), to.state(), to.zip(), to.country()))
                .orElse(List.of());
    }
}
