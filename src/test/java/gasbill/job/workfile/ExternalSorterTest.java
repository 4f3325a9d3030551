package gasbill.job.workfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gasbill.home.Folders;
import gasbill.store.IdRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
            second.add("b", "3");
            second.add("a", "x");
            first.add("b", "1");
            first.add("10", "ễ");
            first.add("b", "2");
        }

        try (SortedMerge merge = new SortedMerge(List.of(dir.resolve("first"), dir.resolve("second")), 100)) {
            assertThat(Stream.generate(merge::next).takeWhile(Objects::nonNull))
                    .containsExactly(new WorkEntry("10", "ễ"), new WorkEntry("a", "x"), new WorkEntry("b", "123"));
        }
    }

    @Test
    void aDamagedFileIsNeverReadFromAndIsRemoved() throws IOException {
        Path sorted = dir.resolve("sorted");
        try (ExternalSorter sorter = new ExternalSorter(sorted)) {
            sorter.add("a", "47 therms");
        }
        Path file = Folders.list(sorted).get(0);
        Files.write(file, new byte[(int) Files.size(file)]);

        assertThatThrownBy(() -> new SortedMerge(List.of(sorted), 100)).hasMessageContaining("was damaged");
        assertThat(sorted).doesNotExist();
    }

    @Test
    void aFolderThatLostAFileIsNotWhole() throws IOException {
        try (ExternalSorter sorter = new ExternalSorter(dir)) {
            sorter.add("a", "47 therms");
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
            IntStream.range(1000, 1600).forEach(id -> out.write(new WorkEntry(Integer.toString(id), "row")));
        }

        assertThat(partitioned.partitions().stream().map(PartitionedInput.Partition::ids))
                .containsExactly(new IdRange("", "1249"), new IdRange("1249", "1499"), new IdRange("1499", null));
    }
}
