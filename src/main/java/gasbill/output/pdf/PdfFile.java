package gasbill.output.pdf;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a PDF's numbered objects, and the cross-reference table that says where each starts. */
final class PdfFile {

    static final String DEFLATED = "/Filter/FlateDecode";

    private final PdfBuffer file = new PdfBuffer(20 * 1024).ascii("%PDF-1.4\n%\u00E2\u00E3\u00CF\u00D3\n");
    private final List<Integer> starts = new ArrayList<>();
    private final Map<ByteBuffer, String> shared = new HashMap<>();

    /** Reserves a number for an object that others must refer to before it can be written. */
    int reserve() {
        starts.add(0);
        return starts.size();
    }

    /** Returns a reference to the object. */
    String add(String object) {
        return put(reserve(), object);
    }

    String put(int number, String object) {
        start(number).ascii(object).ascii("\nendobj\n");
        return reference(number);
    }

    /** @param entries all of the stream's dictionary but its length */
    String addStream(String entries, byte[] encoded) {
        int number = reserve();
        start(number).ascii("<<" + entries + "/Length " + encoded.length + ">>stream\n");
        file.add(encoded).ascii("\nendstream\nendobj\n");
        return reference(number);
    }

    /** Adds a stream, unless the file already has one with the same contents. */
    String shareStream(byte[] deflated) {
        return shared.computeIfAbsent(ByteBuffer.wrap(deflated), unknown -> addStream(DEFLATED, deflated));
    }

    /** The title is the only metadata, because a date or an id would make equal pages differ. */
    byte[] finish(String catalog, String title) {
        int info = reserve();
        start(info).ascii("<</Title(").letter('\uFEFF');
        title.chars().forEach(letter -> file.letter((char) letter));
        file.ascii(")>>\nendobj\n");
        int table = file.size();
        file.ascii("xref\n0 " + (starts.size() + 1) + "\n0000000000 65535 f \n");
        for (int start : starts) {
            file.ascii(Long.toString(10_000_000_000L + start).substring(1)).ascii(" 00000 n \n");
        }
        file.ascii("trailer<</Size " + (starts.size() + 1) + "/Root " + catalog + "/Info " + reference(info));
        return file.ascii(">>\nstartxref\n" + table + "\n%%EOF\n").toArray();
    }

    static String reference(int number) {
        return number + " 0 R";
    }

    private PdfBuffer start(int number) {
        starts.set(number - 1, file.size());
        return file.ascii(number + " 0 obj\n");
    }
}
