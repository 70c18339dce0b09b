package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cordon.viewer.internal.app.Server;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** For tests of the web app in a real browser. Each ends with no error in the console, and no request to anywhere else. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InApp {

    Path folder;
    Server server;
    Browser browser;

    /** The folders of official files that the server is given. */
    List<Path> data() {
        return List.of();
    }

    @BeforeAll
    void start(@TempDir Path served) {
        folder = served;
        server = new Server(0, folder, data(), 2);
        browser = new Browser(folder);
    }

    @AfterAll
    void stop() {
        if (browser != null) {
            browser.close();
        }
        if (server != null) {
            server.close();
        }
    }

    @AfterEach
    void thereWasNoErrorAndNoOutsideRequest() {
        assertThat(browser.problems()).isEmpty();
        assertThat(browser.requests()).isNotEmpty().allMatch(address -> address.startsWith(server.address()));
    }

    void open(String address, String awaited) {
        browser.driver.get("about:blank");
        browser.driver.get(address.startsWith("http") ? address : server.address() + "#" + address);
        browser.one(awaited);
    }

    void expect(String selector, String text) {
        browser.await(() -> browser.text(selector).contains(text));
    }

    /** It has no serious barrier, and fits a narrow window. */
    void checkView() {
        assertThat(browser.barriers()).isEmpty();
        browser.resize(820);
        browser.await(() -> !browser.overflows());
        browser.resize(1440);
    }

    Path download(String what, String name) throws IOException {
        Files.deleteIfExists(folder.resolve(name));
        browser.one("#downloads summary").click();
        browser.one("#download-" + what).click();
        browser.await(() -> folder.resolve(name).toFile().length() > 0);
        return folder.resolve(name);
    }
}
