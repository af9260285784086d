package shadowlab.io.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shadowlab.asset.Wrap;

/** A texture's line in an MTL file: options, each followed by numbers or by one word, and then the file's name. */
record TextureMap(String name, Map<String, String> options) {
    private static final Pattern OPTION = Pattern.compile(
            "-(?:(?:imfchan|type|colorspace)\\s+\\w+|(\\w+)((?:\\s+(?:on|off|[-+]?[\\d.,]+(?:e[-+]?\\d+)?)(?=\\s)){1,3}))\\s+");

    static TextureMap parse(String text) {
        Map<String, String> options = new HashMap<>();
        int start = 0;
        for (Matcher option = OPTION.matcher(text);
                option.region(start, text.length()).lookingAt();
                start = option.end()) {
            options.put(
                    String.valueOf(option.group(1)),
                    String.valueOf(option.group(2)).strip());
        }
        return new TextureMap(unquoted(text.substring(start)), options);
    }

    static String unquoted(String name) {
        return name.replaceFirst("(?s)^\"(.*)\"$", "$1");
    }

    Wrap wrap() {
        return Set.of("on", "1").contains(options.getOrDefault("clamp", "off")) ? Wrap.CLAMP : Wrap.REPEAT;
    }

    /** Scaled by its -s, and shifted by its -o. */
    float[] moved(float[] uvs) {
        double[] scale = StatementScanner.numbersIn(options.getOrDefault("s", ""));
        double[] shift = StatementScanner.numbersIn(options.getOrDefault("o", ""));
        float[] moved = new float[uvs.length];
        for (int i = 0; i < uvs.length; i++) {
            moved[i] = (float)
                    (uvs[i] * (i % 2 < scale.length ? scale[i % 2] : 1) + (i % 2 < shift.length ? shift[i % 2] : 0));
        }
        return moved;
    }
}
