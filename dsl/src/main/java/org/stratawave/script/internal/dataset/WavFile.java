package org.stratawave.script.internal.dataset;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Sound files, in which full scale is 1. */
public final class WavFile {
    private WavFile() {}

    /** Each channel's samples, and how many there are in a second. */
    public record Recording(List<double[]> channels, double rate) {}

    public static boolean isOne(byte[] bytes) {
        return bytes.length > 12 && new String(bytes, 0, 12, StandardCharsets.ISO_8859_1).matches("(?s)RIFF....WAVE");
    }

    public static Recording read(byte[] bytes, String name) {
        try (AudioInputStream given = AudioSystem.getAudioInputStream(new ByteArrayInputStream(bytes))) {
            AudioFormat own = given.getFormat();
            boolean floating = own.getEncoding().equals(AudioFormat.Encoding.PCM_FLOAT),
                    signed = own.getEncoding().equals(AudioFormat.Encoding.PCM_SIGNED);
            AudioInputStream plain = floating || signed
                    ? given
                    : AudioSystem.getAudioInputStream(
                            new AudioFormat(own.getSampleRate(), 16, own.getChannels(), true, false), given);
            byte[] data = plain.readAllBytes();
            int count = own.getChannels(),
                    width = plain.getFormat().getFrameSize() / count,
                    frames = data.length / (count * width);
            if (frames < given.getFrameLength()
                    && given.getFrameLength() * own.getFrameSize() < Integer.MAX_VALUE - 4096) {
                throw new IllegalArgumentException(
                        name + " is cut short: it has " + frames + " of its " + given.getFrameLength() + " samples");
            }
            return new Recording(
                    IntStream.range(0, count)
                            .mapToObj(channel -> IntStream.range(0, frames)
                                    .mapToDouble(
                                            n -> sample(data, (n * count + channel) * width, width, plain.getFormat()))
                                    .toArray())
                            .toList(),
                    own.getSampleRate());
        } catch (UnsupportedAudioFileException | IOException unreadable) {
            throw new IllegalArgumentException(
                    name + " is no WAV file that can be read: save it without compression", unreadable);
        }
    }

    /** The library's own conversion would round to single precision. */
    private static double sample(byte[] data, int start, int width, AudioFormat format) {
        long bits = 0;
        for (int k = 0; k < width; k++) {
            bits = bits >>> 8 | (long) data[start + (format.isBigEndian() ? width - 1 - k : k)] << 56;
        }
        if (format.getEncoding().equals(AudioFormat.Encoding.PCM_FLOAT)) {
            return width == Double.BYTES ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) (bits >> 32));
        }
        return Math.scalb((double) bits, -63);
    }

    /** In 32-bit integers, with some value as full scale. */
    public static void write(Recording sound, double fullScale, OutputStream stream) throws IOException {
        int frames = sound.channels.get(0).length;
        ByteBuffer data = ByteBuffer.allocate(Integer.BYTES * frames * sound.channels.size())
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int n = 0; n < frames; n++) {
            for (double[] channel : sound.channels) {
                data.putInt((int) Math.rint(Math.scalb(channel[n] / fullScale, 31)));
            }
        }
        AudioFormat format = new AudioFormat((float) sound.rate, Integer.SIZE, sound.channels.size(), true, false);
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(data.array()), format, frames),
                AudioFileFormat.Type.WAVE,
                stream);
    }
}
