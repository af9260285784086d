package shadowlab.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    @ParameterizedTest
    @CsvSource({
        "zh, LANG, '', zh",
        "en, LANG, zh_CN.UTF-8, zh",
        "en, LANGUAGE, zh_CN:en, zh",
        "de, LANG, de_DE.UTF-8, en",
        "en, LC_ALL, C, en"
    })
    void theSystemsLanguageIsJavasOrElseTheEnvironments(String java, String variable, String value, String code) {
        assertThat(Language.ofSystem(java, Map.of(variable, value)).code()).isEqualTo(code);
    }

    @Test
    void aValueThatLooksLikeAPlaceholderStaysAsItIs() {
        assertThat(Text.of("chart.title", "a", "{0} $1")).isEqualTo("a against {0} $1");
    }

    @Test
    void chineseHasSpacesOnlyBesideLatinWords() {
        assertThat(Text.in(Language.named("zh").orElseThrow(), "chart.title", "d", "太阳仰角"))
                .isEqualTo("d 随太阳仰角的变化");
    }
}
