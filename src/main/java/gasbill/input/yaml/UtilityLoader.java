package gasbill.input.yaml;

import gasbill.billing.reference.ChartOfAccounts;
import gasbill.billing.reference.Given;
import gasbill.billing.reference.LedgerAccount;
import gasbill.billing.reference.Lockbox;
import gasbill.billing.reference.NoticeText;
import gasbill.billing.reference.Utility;
import gasbill.billing.reference.Utility.Letterhead;
import gasbill.billing.reference.Utility.Settings;
import gasbill.billing.reference.Utility.Thresholds;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads {@code utility.yaml}, in which every key is optional. */
public final class UtilityLoader {
    private static final int MAX_MESSAGE = 600;
    private static final int MAX_NOTICE_TEXT = 12_000;
    private static final int MAX_NOTICE_FONTS = 8;
    private static final int MAX_ADDRESS_LINES = 4;
    private static final String RIDER_KEY = "rider-";
    private static final NumberRange ACCOUNT_WIDTH = NumberRange.of("1", "20", 0, "characters");

    private UtilityLoader() {}

    /** Reports every fault that it finds, and never throws. A file with a fault gives {@link Utility#UNKNOWN}. */
    public static Utility load(String name, byte[] yaml, MappingReader mappings, Consumer<Problem> faults) {
        YamlFile file = new YamlFile(name, ProblemKind.BAD_UTILITY, faults);
        return file.parse(yaml)
                .filter(YamlValue::isPresent)
                .map(top -> utility(top, mappings))
                .filter(utility -> file.isValid())
                .orElse(Utility.UNKNOWN);
    }

    private static Utility utility(YamlValue top, MappingReader mappings) {
        YamlSection keys = top.section(
                "name",
                "address",
                "hours",
                "phone",
                "emergency-phone",
                "website",
                "email",
                "logo",
                "message",
                "notice-text",
                "notice-fonts",
                "lockbox",
                "ledger",
                "settings",
                "files");
        Letterhead letterhead = new Letterhead(
                keys.get("name").or("", YamlValue::text),
                keys.get("address").or(List.of(), UtilityLoader::address),
                keys.get("hours").or("", YamlValue::text),
                keys.get("phone").or("", YamlValue::text),
                keys.get("emergency-phone").or("", YamlValue::text),
                keys.get("website").or("", YamlValue::text));
        return new Utility(
                letterhead.name().isEmpty() ? null : letterhead,
                keys.get("message").orNull(message -> message.paragraph(MAX_MESSAGE)),
                keys.get("logo").orNull(YamlValue::text),
                keys.get("email").orNull(YamlValue::email),
                keys.get("lockbox").orNull(UtilityLoader::lockbox),
                noticeText(keys.get("notice-text"), keys.get("notice-fonts")),
                keys.get("ledger").or(ChartOfAccounts.FERC, UtilityLoader::ledger),
                keys.get("settings").or(Settings.DEFAULT, UtilityLoader::settings),
                mappings.read(keys.get("files")));
    }

    /** A list of lines, or text with line breaks. */
    private static List<String> address(YamlValue value) {
        List<String> lines = value.isList()
                ? value.items().stream().map(YamlValue::text).toList()
                : value.paragraph(MAX_MESSAGE).lines().map(String::strip).toList();
        if (lines.size() > MAX_ADDRESS_LINES) {
            value.fault("has " + lines.size() + " lines. Give at most " + MAX_ADDRESS_LINES + ".");
        }
        return lines;
    }

    private static NoticeText noticeText(YamlValue text, YamlValue fonts) {
        List<Given> files = Lists.map(fonts.items(), font -> new Given(font.text(), font.origin()));
        if (files.size() > MAX_NOTICE_FONTS) {
            fonts.fault("has more than " + MAX_NOTICE_FONTS + " files. Keep those that the text needs.");
        }
        return text.isPresent()
                ? new NoticeText(text.paragraph(MAX_NOTICE_TEXT), text.origin(), files)
                : NoticeText.NONE;
    }

    private static Lockbox lockbox(YamlValue value) {
        YamlSection keys = value.section("font", "account-width", "zero-fill");
        YamlValue font = keys.get("font");
        YamlValue width = keys.get("account-width");
        if (!font.isPresent()) {
            font.fault("is missing. Give the path of an OCR-A or OCR-B TrueType file.");
        }
        if (!width.isPresent()) {
            width.fault("is missing. Give " + ACCOUNT_WIDTH + ".");
        }
        return new Lockbox(
                font.text(), width.whole(ACCOUNT_WIDTH), keys.get("zero-fill").or(true, YamlValue::yes), font.origin());
    }

    private static ChartOfAccounts ledger(YamlValue value) {
        List<String> riderKeys = Lists.filter(value.keys(), key -> key.startsWith(RIDER_KEY));
        YamlSection keys = value.section(
                Stream.concat(Arrays.stream(LedgerAccount.values()).map(UtilityLoader::keyOf), riderKeys.stream())
                        .toArray(String[]::new));
        Map<LedgerAccount, String> numbers = new EnumMap<>(LedgerAccount.class);
        for (LedgerAccount account : LedgerAccount.values()) {
            YamlValue number = keys.get(keyOf(account));
            if (number.isPresent()) {
                numbers.put(account, number.text());
            }
        }
        Map<String, Given> riders = new HashMap<>();
        for (String key : Lists.filter(riderKeys, each -> keys.get(each).isPresent())) {
            riders.put(
                    ChartOfAccounts.riderKey(key.substring(RIDER_KEY.length())),
                    new Given(keys.get(key).text(), keys.get(key).origin()));
        }
        return new ChartOfAccounts(Collections.unmodifiableMap(numbers), Map.copyOf(riders));
    }

    private static String keyOf(LedgerAccount account) {
        return account.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Settings settings(YamlValue value) {
        YamlSection keys = value.section(
                "due-days",
                "final-bill-days",
                "wait-for-close",
                "backup-on-close",
                "day-first-dates",
                "duplex-printing",
                "books-by-date",
                "draw-on-due-date",
                "inclusive-period-end",
                "estimate-missing-reads",
                "usual-therm-factor",
                "accrue-unbilled",
                "decoupling-counts-unbilled",
                "flags");
        Settings usual = Settings.DEFAULT;
        return new Settings(
                keys.get("due-days").or(usual.dueDays(), days -> days.whole(NumberRange.DAYS)),
                keys.get("final-bill-days").orNull(days -> days.whole(NumberRange.DAYS)),
                keys.get("wait-for-close").or(usual.waitForClose(), YamlValue::yes),
                keys.get("backup-on-close").or(usual.backupOnClose(), YamlValue::yes),
                keys.get("day-first-dates").or(usual.dayFirstDates(), YamlValue::yes),
                keys.get("duplex-printing").or(usual.duplexPrinting(), YamlValue::yes),
                new Utility.Payments(
                        keys.get("books-by-date").or(false, YamlValue::yes),
                        keys.get("draw-on-due-date").or(false, YamlValue::yes)),
                new Utility.Reads(
                        keys.get("inclusive-period-end").or(usual.reads().inclusiveEnd(), YamlValue::yes),
                        keys.get("estimate-missing-reads").or(usual.reads().estimateMissing(), YamlValue::yes),
                        keys.get("usual-therm-factor")
                                .or(usual.reads().usualThermFactor(), factor -> factor.number(NumberRange.FACTOR))),
                new Utility.Unbilled(
                        keys.get("accrue-unbilled").or(false, YamlValue::yes),
                        keys.get("decoupling-counts-unbilled").or(false, YamlValue::yes)),
                keys.get("flags").or(usual.flags(), UtilityLoader::thresholds));
    }

    private static Thresholds thresholds(YamlValue value) {
        YamlSection keys = value.section(
                "far-from-history",
                "least-therms",
                "least-amount",
                "estimates-in-a-row",
                "large-home-bill",
                "large-bill");
        Thresholds usual = Thresholds.DEFAULT;
        return new Thresholds(
                keys.get("far-from-history").or(usual.farFromHistory(), times -> times.number(NumberRange.MULTIPLE)),
                keys.get("least-therms").or(usual.leastTherms(), YamlValue::therms),
                keys.get("least-amount").or(usual.leastAmount(), YamlValue::money),
                keys.get("estimates-in-a-row").or(usual.estimatesInARow(), bills -> bills.whole(NumberRange.MONTHS)),
                keys.get("large-home-bill").or(usual.largeHomeBill(), YamlValue::money),
                keys.get("large-bill").or(usual.largeBill(), YamlValue::money));
    }
}
