package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Commands that meet in one folder. Release 0.2 lost a file in each of these. */
class FolderFaultsTest extends Commands {
    @Test
    void aSecondFitKeepsTheUsersEditAndNamesWhatItRemoves() throws IOException {
        ok("fit refit-loses-edits/fit.yaml --draws 40 --approximate");
        String edited = text("fitted.yaml") + "title: Mine\n";
        Files.writeString(out.resolve("fitted.yaml"), edited);

        Cli second = ok("fit refit-loses-edits/fit.yaml");

        assertThat(text("fitted.edited.yaml")).isEqualTo(edited);
        assertThat(text("fitted.yaml")).doesNotContain("Mine");
        assertThat(second.err()).contains("fitted.yaml has changed", "fitted.edited.yaml");
        assertThat(second.out()).contains("Removed draws.csv");
    }

    @Test
    void aBacktestKeepsThePredictionsHubFile() throws IOException {
        ok("predict refit-loses-edits/town.yaml");
        String predicted = text("hub.csv");

        Cli backtest = ok("backtest refit-loses-edits/town.yaml --cutoffs 2021-01-17:2021-01-17:7");

        assertThat(text("hub.predict.csv")).isEqualTo(predicted).isNotEqualTo(text("hub.csv"));
        assertThat(backtest.out()).contains("hub.predict.csv", "report.predict.html");
    }

    @Test
    void aFailureToWriteIsSaidOnceAndInFrench() throws IOException {
        ok("run paper-single");
        Files.delete(out.resolve("totals.csv"));
        Files.createDirectory(out.resolve("totals.csv"));

        assertThat(call("run paper-single --language fr").err())
                .containsOnlyOnce("totals.csv")
                .contains("est un dossier");
    }
}
