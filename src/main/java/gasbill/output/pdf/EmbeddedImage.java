package gasbill.output.pdf;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.sf.jasperreports.renderers.SimpleDataRenderer;

/**
 * An image such as a logo, encoded once and then copied into every PDF. It is flattened onto white and reduced to about
 * 200 dots an inch, because a photograph would otherwise add megabytes to each statement.
 */
public final class EmbeddedImage extends SimpleDataRenderer {

    private static final long serialVersionUID = 1;
    private static final int DOTS_PER_POINT = 3;
    private static final int MAX_PALETTE_COLORS = 256;
    private static final long MAX_PIXELS = 25_000_000;

    private final int width;
    private final int height;
    private final String encoding;
    private final byte[] pixels;

    private EmbeddedImage(byte[] file, BufferedImage image, int reduction) throws IOException {
        super(file, null);
        width = Math.max(1, image.getWidth() / reduction);
        height = Math.max(1, image.getHeight() / reduction);
        int[] dots = new int[width * height];
        Arrays.setAll(dots, at -> average(image, at % width * reduction, at / width * reduction, reduction));
        int[] palette = Arrays.stream(dots)
                .distinct()
                .limit(MAX_PALETTE_COLORS + 1)
                .sorted()
                .toArray();
        if (palette.length <= MAX_PALETTE_COLORS) {
            String hex = Arrays.stream(palette).mapToObj("%06x"::formatted).collect(Collectors.joining());
            PdfBuffer samples = new PdfBuffer();
            Arrays.stream(dots).forEach(rgb -> samples.add(Arrays.binarySearch(palette, rgb)));
            encoding = PdfFile.DEFLATED + "/ColorSpace[/Indexed/DeviceRGB " + (palette.length - 1) + "<" + hex + ">]";
            pixels = samples.deflatedTightly();
        } else {
            encoding = "/Filter/DCTDecode/ColorSpace/DeviceRGB";
            pixels = jpeg(dots, width);
        }
    }

    /**
     * Reads a PNG, JPEG, GIF or BMP that will be printed no larger than the given points.
     *
     * @throws IOException saying what is wrong with the file
     */
    public static EmbeddedImage read(byte[] file, int maxWidth, int maxHeight) throws IOException {
        BufferedImage image = decode(file);
        float dotsPerPoint = Math.max((float) image.getWidth() / maxWidth, (float) image.getHeight() / maxHeight);
        return new EmbeddedImage(file, image, Math.max(1, Math.round(dotsPerPoint / DOTS_PER_POINT)));
    }

    /** Keeps every dot of a picture that Gasbill has drawn. */
    static EmbeddedImage of(BufferedImage image) throws IOException {
        var file = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(file)) {
            ImageIO.write(image, "png", out);
        }
        return new EmbeddedImage(file.toByteArray(), image, 1);
    }

    public float aspectRatio() {
        return (float) width / height;
    }

    String addTo(PdfFile file) {
        return file.addStream(
                "/Subtype/Image/Width " + width + "/Height " + height + "/BitsPerComponent 8" + encoding, pixels);
    }

    private static byte[] jpeg(int[] dots, int width) throws IOException {
        var image = new BufferedImage(width, dots.length / width, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, image.getHeight(), dots, 0, width);
        var file = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(file)) {
            ImageIO.write(image, "jpeg", out);
        }
        return file.toByteArray();
    }

    private static BufferedImage decode(byte[] file) throws IOException {
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException("it is not a PNG, JPEG, GIF or BMP image");
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_PIXELS) {
                throw new IOException("it has more than " + MAX_PIXELS / 1_000_000 + " million pixels");
            }
            return reader.read(0);
        } catch (RuntimeException e) {
            throw new IOException("it is damaged", e);
        }
    }

    /** Returns the average colour of a square of pixels, as seen on white paper. */
    private static int average(BufferedImage image, int left, int top, int side) {
        int across = Math.min(side, image.getWidth());
        int[] square = image.getRGB(left, top, across, Math.min(side, image.getHeight()), null, 0, across);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            long ink = 0;
            for (int pixel : square) {
                ink += (255L - ((pixel >> shift) & 0xFF)) * (pixel >>> 24);
            }
            rgb |= (int) (255 - ink / (255L * square.length)) << shift;
        }
        return rgb;
    }
}
