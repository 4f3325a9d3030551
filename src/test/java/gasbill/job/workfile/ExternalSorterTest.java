package gasbill.job.workfile;

import static com.google.protobuf.ByteString.copyFromUtf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import gasbill.home.Folders;
import gasbill.store.IdRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExternalSorterTest {
    @TempDir
    Path dir;

    @Test
    void joinsEachKeysEntriesInTheOrderOfTheirFilesAndRows() {
        try (ExternalSorter first = new ExternalSorter(dir.resolve("first"));
                ExternalSorter second = new ExternalSorter(dir.resolve("second"))) {
            second.add("b", copyFromUtf8("3"));
            second.add("a", copyFromUtf8("x"));
            first.add("b", copyFromUtf8("1"));
            first.add("10", copyFromUtf8("ễ"));
            first.add("b", copyFromUtf8("2"));
        }

        try (SortedMerge merge = new SortedMerge(List.of(dir.resolve("first"), dir.resolve("second")), 100)) {
            assertThat(Stream.generate(merge::next).takeWhile(Objects::nonNull))
                    .containsExactly(
                            new WorkEntry("10", copyFromUtf8("ễ")),
                            new WorkEntry("a", copyFromUtf8("x")),
                            new WorkEntry("b", copyFromUtf8("123")));
        }
    }

    @Test
    void aDamagedFileIsNeverReadFromAndIsRemoved() throws IOException {
        Path sorted = dir.resolve("sorted");
        try (ExternalSorter sorter = new ExternalSorter(sorted)) {
            sorter.add("a", copyFromUtf8("47 therms"));
        }
        Path file = Folders.list(sorted).get(0);
        Files.write(file, new byte[(int) Files.size(file)]);

        assertThatThrownBy(() -> new SortedMerge(List.of(sorted), 100)).hasMessageContaining("was damaged");
        assertThat(sorted).doesNotExist();
    }

    @Test
    void aFileOfOneEntryThatIsCutShortOrAlteredIsNotUsed() throws IOException {
        Path file = Files.createDirectory(dir.resolve("sorted")).resolve("page");
        try (EntryWriter out = new EntryWriter(file)) {
            out.write(new WorkEntry("page", copyFromUtf8("47 therms")));
        }
        byte[] whole = Files.readAllBytes(file);
        assertThat(valuesOf(file, whole)).containsExactly(copyFromUtf8("47 therms"));

        // The last eight bytes only pad the end mark.
        for (int at = 0; at < whole.length - Long.BYTES; at++) {
            byte[] altered = whole.clone();
            altered[at]++;
            for (byte[] damaged : List.of(altered, Arrays.copyOf(whole, at))) {
                assertThatThrownBy(() -> valuesOf(file, damaged)).hasCauseInstanceOf(EntryReader.Damaged.class);
            }
        }
    }

    @Test
    void aFolderThatLostAFileIsNotWhole() throws IOException {
        try (ExternalSorter sorter = new ExternalSorter(dir)) {
            sorter.add("a", copyFromUtf8("47 therms"));
            assertThat(ExternalSorter.isWhole(dir)).isFalse();
        }
        assertThat(ExternalSorter.isWhole(dir)).isTrue();

        Files.delete(Folders.list(dir).get(0));

        assertThat(ExternalSorter.isWhole(dir)).isFalse();
    }

    @Test
    void partitionsCoverEveryIdBetweenThem() {
        PartitionedInput partitioned = new PartitionedInput(dir);
        try (PartitionWriter out = new PartitionWriter(partitioned, 0)) {
            IntStream.range(1000, 1600)
                    .forEach(id -> out.write(new WorkEntry(Integer.toString(id), copyFromUtf8("row"))));
        }

        assertThat(partitioned.partitions().stream().map(PartitionedInput.Partition::ids))
                .containsExactly(new IdRange("", "1249"), new IdRange("1249", "1499"), new IdRange("1499", null));
    }

    private static List<ByteString> valuesOf(Path file, byte[] content) throws IOException {
        Files.createDirectories(file.getParent());
        try (EntryReader entries = new EntryReader(Files.write(file, content))) {
            return entries.stream().map(WorkEntry::value).toList();
        }
    }
}
