package gasbill.job.spool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gasbill.job.home.Folders;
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

class SorterTest {
    @TempDir
    Path dir;

    @Test
    void joinsEachKeysEntriesInTheOrderOfTheirFilesAndRows() {
        try (Sorter first = new Sorter(dir.resolve("first"));
                Sorter second = new Sorter(dir.resolve("second"))) {
            second.add("b", "3");
            second.add("a", "x");
            first.add("b", "1");
            first.add("10", "ễ");
            first.add("b", "2");
        }

        try (Merge merge = new Merge(List.of(dir.resolve("first"), dir.resolve("second")), 100)) {
            assertThat(Stream.generate(merge::next).takeWhile(Objects::nonNull))
                    .containsExactly(new Entry("10", "ễ"), new Entry("a", "x"), new Entry("b", "123"));
        }
    }

    @Test
    void aDamagedFileIsNeverReadFromAndIsRemoved() throws IOException {
        Path sorted = dir.resolve("sorted");
        try (Sorter sorter = new Sorter(sorted)) {
            sorter.add("a", "47 therms");
        }
        Path file = Folders.list(sorted).get(0);
        Files.write(file, new byte[(int) Files.size(file)]);

        assertThatThrownBy(() -> new Merge(List.of(sorted), 100)).hasMessageContaining("was damaged");
        assertThat(sorted).doesNotExist();
    }

    @Test
    void aFolderThatLostAFileIsNotWhole() throws IOException {
        try (Sorter sorter = new Sorter(dir)) {
            sorter.add("a", "47 therms");
            assertThat(Sorter.isWhole(dir)).isFalse();
        }
        assertThat(Sorter.isWhole(dir)).isTrue();

        Files.delete(Folders.list(dir).get(0));

        assertThat(Sorter.isWhole(dir)).isFalse();
    }

    @Test
    void partitionsCoverEveryIdBetweenThem() {
        Spool spool = new Spool(dir);
        try (PartitionWriter out = new PartitionWriter(spool, 0)) {
            IntStream.range(1000, 1600).forEach(id -> out.write(new Entry(Integer.toString(id), "row")));
        }

        assertThat(spool.partitions().stream().map(Spool.Partition::ids))
                .containsExactly(new IdRange("", "1249"), new IdRange("1249", "1499"), new IdRange("1499", null));
    }
}
