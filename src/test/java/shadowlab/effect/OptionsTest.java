package shadowlab.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
    private static final String OPTIONS = "#define A 1|#define B 0|";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '#if A|x|#else|y|#endif'                        ; x
            '#if B|x|#elif !B && A|y|#else|z|#endif'        ; y
            '#if B|#if A|x|#endif|#else|y|#endif'           ; y
            '#if A|x|#elif unknown|y|#endif'                ; x
            '#if B|x|#elif unknown|y|#else|z|#endif'        ; '#if unknown|y|#else|z|#endif'
            '#ifdef A|#if B|x|#endif|y|#endif'              ; '#ifdef A|y|#endif'
            '#if A == 1|x|#endif'                           ; '#if A == 1|x|#endif'
            '#undef A|#if A|x|#endif'                       ; '#undef A|#if A|x|#endif'
            '#pragma pass p|#define C 1|#if C|x|#endif'     ; '#pragma pass p|#define C 1|#if C|x|#endif'
            '#pragma target A A depth'                      ; '#pragma target A 1 depth'
            '#if B|x'                                       ; '#if B|x'
            '#if A|x|#else|y|#else|z|#endif'                ; '#if A|x|#else|y|#else|z|#endif'
            """)
    void onlyWhatIsCertainIsResolved(String lines, String left) {
        assertThat(Options.resolve(List.of((OPTIONS + lines).split("\\|")), Map.of()).stream()
                        .flatMap(Optional::stream)
                        .collect(Collectors.joining("|")))
                .isEqualTo(OPTIONS + left);
    }

    @Test
    void aGivenValueReplacesTheFilesAndAnIdleOptionIsDropped() {
        List<String> lines = List.of("#define A 0  // Why.", "#define B 0", "#if A || B", "int a = A;", "#endif");

        assertThat(Options.tidied(lines, Map.of("A", 3))).containsExactly("#define A 3  // Why.", "int a = A;");
    }
}
