/**
 * Reads the tariff files and {@code utility.yaml}. It walks SnakeYAML's node tree, so that no object is built from a
 * file, no number passes through {@code double}, and each fault has its file, line and key. A reader reports a fault
 * and goes on with a stand-in value to find the rest; what it made of a faulty file is never used.
 */
@NullMarked
package gasbill.input.yaml;

import org.jspecify.annotations.NullMarked;
