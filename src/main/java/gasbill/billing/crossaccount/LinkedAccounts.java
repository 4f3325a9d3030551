package gasbill.billing.crossaccount;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Address;
import gasbill.billing.account.Predecessor;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** What ties accounts to each other: a member to its pool, and a new account to one that closed at its address. Both are rare. */
public final class LinkedAccounts {
    private final ReferenceData reference;
    private final Map<String, Optional<String>> poolStates = new HashMap<>();
    private final Map<String, Schedule> memberSchedules = new HashMap<>();
    private final Map<String, Account> members = new TreeMap<>();
    private final Map<List<String>, List<Predecessor>> closedAt = new HashMap<>();
    private final Map<String, Account> opened = new TreeMap<>();

    public LinkedAccounts(ReferenceData reference) {
        this.reference = reference;
    }

    public void see(AccountInput input) {
        Optional<Account> listed = input.account();
        if (listed.isEmpty()) {
            // An id whose only row is a bad one in the pools file is a pool all the same.
            if (input.pool().isPresent() || input.problems().stream().anyMatch(this::isInPoolsFile)) {
                poolStates.put(input.id(), input.address().map(Address::state));
            }
            return;
        }
        Account account = listed.get();
        Schedule schedule = reference.book().schedules().get(input.scheduleIn(reference.month()));
        if (schedule == null) {
            return;
        }
        if (account.contract().poolId() != null && schedule.isTransport()) {
            members.put(input.id(), account);
            memberSchedules.put(input.id(), schedule);
        }
        if (schedule.termsOn(reference.billDate()).reopeningMonths() != null) {
            opened.put(input.id(), account);
            Optional.ofNullable(account.serviceEnd())
                    .ifPresent(end -> closedAt.computeIfAbsent(place(account), key -> new ArrayList<>())
                            .add(new Predecessor(input.id(), end)));
        }
    }

    public Map<String, Problem> poolProblems() {
        Map<String, Problem> problems = new TreeMap<>();
        members.forEach((id, account) -> {
            String pool = account.contract().poolId();
            Optional<String> state = poolStates.getOrDefault(pool, Optional.empty());
            if (!poolStates.containsKey(pool)) {
                problems.put(
                        id,
                        new Problem(
                                ProblemKind.UNKNOWN_POOL,
                                account.origin(),
                                "Pool " + pool + " is not in pools.csv. Correct pool_id, or add the pool."));
            } else if (members.values().stream().anyMatch(other -> inAnotherState(other, account, state))) {
                problems.put(
                        id,
                        new Problem(
                                ProblemKind.POOL_OF_ANOTHER_STATE,
                                account.origin(),
                                "Pool " + pool
                                        + " has members in more than one state, and orders differ by state. Give each state its own pool."));
            }
        });
        return problems;
    }

    /** The members whose gas cannot be added to that of their pool's first. */
    public List<Problem> mixedPools() {
        List<Problem> problems = new ArrayList<>();
        Map<String, String> firstMembers = new HashMap<>();
        members.forEach((id, account) -> {
            String pool = requireNonNull(account.contract().poolId());
            String first = firstMembers.computeIfAbsent(pool, none -> id);
            GasUnit unit = requireNonNull(memberSchedules.get(id)).unit();
            GasUnit poolUnit = requireNonNull(memberSchedules.get(first)).unit();
            if (unit != poolUnit) {
                problems.add(new Problem(
                        ProblemKind.MIXED_UNITS,
                        account.origin(),
                        "Pool %s would add this account's %s to the %s of account %s. Give each unit its own pool."
                                .formatted(pool, unit.plural(), poolUnit.plural(), first)));
            }
        });
        return problems;
    }

    /** The account that closed last at each address before the present one opened. */
    public Map<String, Predecessor> predecessors() {
        Map<String, Predecessor> predecessors = new TreeMap<>();
        opened.forEach((id, account) -> closedAt.getOrDefault(place(account), List.of()).stream()
                .filter(earlier ->
                        !earlier.accountId().equals(id) && !earlier.closed().isAfter(account.serviceStart()))
                .max(Comparator.comparing(Predecessor::closed))
                .ifPresent(earlier -> predecessors.put(id, earlier)));
        return predecessors;
    }

    /** An agent's office may be anywhere, but where members differ, those in the agent's state are taken to be right. */
    private static boolean inAnotherState(Account other, Account member, Optional<String> agentsState) {
        String state = member.address().state();
        return Objects.equals(other.contract().poolId(), member.contract().poolId())
                && !other.address().state().equals(state)
                && !agentsState.equals(Optional.of(state));
    }

    private boolean isInPoolsFile(Problem problem) {
        return reference.utility().files().ownNameOf(problem.origin().file()).startsWith("pools.");
    }

    private static List<String> place(Account account) {
        Address address = account.address();
        return Lists.map(List.of(address.street(), address.city(), address.state()), Spelling::lettersOf);
    }
}
