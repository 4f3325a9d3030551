package gasbill.sample;

import java.util.List;
import java.util.Locale;

/** Made-up people, businesses and streets, in real towns with illustrative taxes. */
final class SampleNames {

    record Town(String name, String state, String zip, double taxPercent) {}

    static final List<Town> TOWNS = List.of(
            new Town("Medford", "OR", "97501", 3),
            new Town("Ashland", "OR", "97520", 5),
            new Town("Grants Pass", "OR", "97526", 2),
            new Town("Roseburg", "OR", "97470", 2.5),
            new Town("Klamath Falls", "OR", "97601", 3),
            new Town("La Grande", "OR", "97850", 2),
            new Town("White City", "OR", "97503", 0),
            new Town("Spokane", "WA", "99201", 6),
            new Town("Pullman", "WA", "99163", 5));

    private static final List<Town> OREGON = TOWNS.subList(0, 7);
    private static final List<Town> WASHINGTON = TOWNS.subList(7, 9);
    private static final List<String> GIVEN = words("""
            Ada Amir Beatriz Caleb Chloe Dana Dmitri Elena Farah Grace Hana Hugo Imani Ingrid Jonah José Kai Leila
            Łukasz Marcus Mei Nadia Noah Olive Omar Priya Quinn Rosa Samuel Tess Theo Uma Victor Wren Yusuf Zoë""");
    private static final List<String> FAMILY = words("""
            Abbott Alvarez Baptiste Brennan Castillo Chen Dalton Eriksen Farrow Fujita Garner Haddad Holloway Ibarra
            Jensen Kapoor Kowalski Lindqvist Marsh Mbeki Müller Nguyễn Novak O'Dell Okafor Park Quill Reyes Şahin
            Sutter Tanaka Thorne Underhill Vance Whitlock Yoder""");
    private static final List<String> PLACES = words("""
            Alder Aspen Basalt Bramble Camas Cinder Fernhill Foxglove Heron Juniper Kestrel Larkspur Lupine Madrone
            Manzanita Osprey Quail Sagebrush Sorrel Tamarack Thimbleberry Trillium Willow Yarrow""");
    private static final List<String> WAYS = words("Street Avenue Lane Road Court Drive Way Loop");
    private static final List<String> TRADES = words("Cafe Books Dental Hardware Diner Salon Motel Market Garage Gym");

    private SampleNames() {}

    private static List<String> words(String text) {
        return List.of(text.split("\\s+"));
    }

    static String customer(CustomerSegment segment, SeededRandom random) {
        if (segment == CustomerSegment.HOME) {
            return random.of("given").pick(GIVEN) + " " + random.of("family").pick(FAMILY);
        }
        String trade = segment == CustomerSegment.SHOP
                ? random.of("trade").pick(TRADES)
                : segment.name().charAt(0) + segment.name().substring(1).toLowerCase(Locale.ROOT);
        return random.of("brand").pick(PLACES) + " " + trade;
    }

    static String street(SeededRandom random) {
        return (100 + random.of("house").below(9800)) + " "
                + random.of("street").pick(PLACES) + " " + random.of("way").pick(WAYS);
    }

    static Town town(String state, SeededRandom random) {
        return random.of("town").pick(state.equals("WA") ? WASHINGTON : OREGON);
    }
}
