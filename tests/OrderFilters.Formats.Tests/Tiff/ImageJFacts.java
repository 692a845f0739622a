import ij.ImagePlus;
import ij.io.Opener;
import ij.measure.Calibration;

/** Prints what ImageJ makes of each file, for record_trips.py. */
public class ImageJFacts {
    public static void main(String[] paths) {
        for (String path : paths) {
            ImagePlus image = new Opener().openImage(path);
            Calibration scale = image.getCalibration();
            StringBuilder line = new StringBuilder("facts");
            double sum = 0;
            for (int slice = 1; slice <= image.getStackSize(); slice++) {
                for (float[] column : image.getStack().getProcessor(slice).getFloatArray()) {
                    for (float value : column) {
                        sum += scale.getCValue(value);
                    }
                }
            }

            double[] numbers = {
                image.getNChannels(), image.getNSlices(), image.getNFrames(), scale.pixelWidth, scale.pixelHeight, scale.pixelDepth,
                scale.frameInterval, scale.xOrigin, scale.yOrigin, image.isInvertedLut() ? 1 : 0, sum,
            };
            for (double number : numbers) {
                line.append(' ').append(number);
            }

            line.append('\t');
            for (int slice = 1; slice <= image.getStackSize(); slice++) {
                line.append(image.getStack().getSliceLabel(slice)).append(',');
            }

            for (byte[] table : image.getOriginalFileInfo().channelLuts == null ? new byte[0][] : image.getOriginalFileInfo().channelLuts) {
                line.append(String.format("%02x%02x%02x,", table[255], table[511], table[767]));
            }

            System.out.println(line);
        }
    }
}
