package chip8.cli.commands;

import chip8.core.Quirk;
import chip8.core.Speed;
import chip8.io.Json;
import chip8.media.CssColors;
import chip8.rom.About;
import chip8.rom.Choices;
import chip8.rom.Decision;
import chip8.rom.SettingNames;
import chip8.rom.Setup;
import chip8.session.input.KeyReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code info --json} prints. Of {@code ipf} and {@code hz}, one is null and is left out. */
record InfoReport(
        String title,
        List<String> authors,
        String description,
        @Nullable Integer year,
        @Nullable String instructions,
        int size,
        String sha1,
        String platform,
        @Nullable Integer ipf,
        @Nullable Integer hz,
        String timing,
        String font,
        int start,
        int rotation,
        Map<String, String> quirks,
        List<String> colors,
        Map<String, Integer> keys,
        Map<String, Integer> roles,
        String input,
        Map<String, String> reasons) {

    static InfoReport of(Setup setup, KeyReport controls, About about) {
        Choices choices = setup.choices();
        Speed speed = setup.speed();
        Map<String, String> quirks = new LinkedHashMap<>();
        for (Quirk quirk : Quirk.values()) {
            quirks.put(quirk.toString(), setup.quirks().get(quirk));
        }
        Map<String, String> reasons = new LinkedHashMap<>();
        decisions(setup, controls)
                .forEach(decision -> reasons.put(decision.setting().toString(), decision.reason()));
        Map<String, Integer> roles = new LinkedHashMap<>();
        controls.game().roles().forEach((role, key) -> roles.put(role.toString(), key));
        return new InfoReport(
                about.title(),
                about.authors(),
                about.description(),
                about.year(),
                about.instructions().isEmpty() ? null : about.instructions(),
                setup.program().size(),
                setup.program().sha1(),
                setup.platform().toString(),
                speed.eachFrame() ? speed.instructions() : null,
                speed.eachFrame() ? null : speed.instructions(),
                SettingNames.of(setup.timing()),
                SettingNames.of(setup.font()),
                setup.start(),
                setup.rotation(),
                quirks,
                choices.colors().stream().map(CssColors::format).toList(),
                controls.ownBindings(),
                roles,
                controls.game().style().toString(),
                reasons);
    }

    String json() {
        return Json.line(this, List.of("year", "instructions"));
    }

    static List<Decision> decisions(Setup setup, KeyReport controls) {
        return Stream.concat(Decision.of(setup).stream(), controls.decisions().stream())
                .toList();
    }
}
