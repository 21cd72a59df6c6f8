package chip8.rom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTitlesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Moth [Ann Lee, 1979]                        | Moth                    | Ann Lee       | 1979
            Moth [Ann Lee] (alt)                        | Moth (alt)              | Ann Lee       |
            Moth (by Ann Lee )(1994)                    | Moth                    | Ann Lee       | 1994
            Moth (shift fix)(by Ann Lee)(199x)          | Moth (shift fix)        | Ann Lee       |
            Moth (ETI660 Hybrid) [A. Lee, Sep 1983]     | Moth (ETI660 Hybrid)    | A. Lee        | 1983
            Moth (Ann Lee, 1978)                        | Moth                    | Ann Lee       | 1978
            Moth (A.Lee-1981)                           | Moth                    | A.Lee         | 1981
            Moth (2023)(ann8 & bo)                      | Moth                    | ann8;bo       | 2023
            Moth (1990)(Ann Lee)(PD)[a1]                | Moth (PD) (a1)          | Ann Lee       | 1990
            Moth (red) (Ann Lee)(2014)                  | Moth (red)              | Ann Lee       | 2014
            Moth (Fly hack, 1990)                       | Moth (Fly hack)         |               | 1990
            Moth [Feb 1982]                             | Moth                    |               | 1982
            Moth (unknown author)(199x)                 | Moth                    |               |
            Moth [ABC S.12.3]                           | Moth (ABC S.12.3)       |               |
            Moth (1 player)                             | Moth (1 player)         |               |
            Moth (blue) $1                              | Moth (blue) $1          |               |
            Moth 2048                                   | Moth 2048               |               |
            [Moth]                                      | [Moth]                  |               |
            """)
    void aNameTells(String name, String title, String authors, Integer year) {
        List<String> names = authors == null ? List.of() : List.of(authors.split(";"));
        assertThat(FileTitles.read(name)).isEqualTo(new About(title, names, "", year, ""));
    }
}
