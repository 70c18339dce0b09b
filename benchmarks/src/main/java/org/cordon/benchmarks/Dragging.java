package org.cordon.benchmarks;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.viewer.internal.app.Server;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** In headless Chromium, the time from moving a control to the frame after the map is repainted, on a fresh server. */
final class Dragging {
    private static final List<String> VIEWS = Stream.of(
                    "paper-departments",
                    "france-2020-departments",
                    "deconfinement-reopen",
                    "france-2020-ages",
                    "france-2020-year&set=end%3D2020-05-15",
                    "france-2020-year&from=2020-05-11")
            .flatMap(scenario -> Stream.of("measures", "plans").map(tab -> "tab=" + tab + "&scenario=" + scenario))
            .toList();

    private Dragging() {}

    static void run() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(find("chromium"))
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-background-networking", "--disable-component-update");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        String script = InputFile.resource(Dragging.class, "/drag.js").text(warning -> {});
        ChromeDriver driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(find("chromedriver"))
                        .build(),
                options);
        try (Server server = new Server(0, Path.of("examples").toAbsolutePath(), List.of(), 2)) {
            driver.manage().window().setSize(new Dimension(1440, 1000));
            driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(5));
            for (String view : VIEWS) {
                driver.get("about:blank");
                driver.get(server.address() + "#" + view);
                double[] times = ((List<?>) Objects.requireNonNull(driver.executeAsyncScript(script)))
                        .stream()
                                .mapToDouble(time -> ((Number) time).doubleValue())
                                .sorted()
                                .toArray();
                System.out.printf(
                        "%s: median %.0f ms, 90th percentile %.0f ms, over %d moves%n",
                        view, times[times.length / 2], times[times.length * 9 / 10], times.length);
            }
        } finally {
            driver.quit();
        }
    }

    private static File find(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("Install " + program));
    }
}
