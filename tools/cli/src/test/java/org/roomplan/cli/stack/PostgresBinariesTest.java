package org.roomplan.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class PostgresBinariesTest {
    @Test
    void aPlatformIsNamedAsInTheBuild() {
        assertThat(PostgresBinaries.platform("Linux", "amd64")).isEqualTo("linux-amd64");
        assertThat(PostgresBinaries.platform("Mac OS X", "x86_64")).isEqualTo("darwin-amd64");
        assertThat(PostgresBinaries.platform("Mac OS X", "aarch64")).isEqualTo("darwin-arm64v8");
    }

    @Test
    void anUnknownPlatformIsNotTakenForAKnownOne() {
        assertThatThrownBy(() -> PostgresBinaries.platform("Linux", "ppc64le"))
                .hasMessageContaining("no PostgreSQL for Linux on ppc64le");
        assertThatThrownBy(() -> PostgresBinaries.platform("FreeBSD", "amd64"))
                .hasMessageContaining("no PostgreSQL for FreeBSD");
    }
}
