package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.List;
import org.cordon.scenarios.internal.fit.Estimate;
import org.cordon.scenarios.internal.fit.Posterior;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.text.Format;

/** What the terminal and the reports both show of posterior draws. The first row of each table is its header. */
public final class PosteriorTables {
    private PosteriorTables() {}

    public static String title(Posterior posterior) {
        Posterior.Mixing worst = posterior.worst();
        return Format.brief(posterior.rows().size())
                + (posterior.unsettled().isPresent()
                        ? " approximate draws from the posterior"
                        : " draws from the posterior: R-hat at most " + Format.rounded(worst.rHat(), 3)
                                + ", and at least " + Format.brief(Math.floor(worst.effective()))
                                + " independent draws of each value")
                + (posterior.share() < 1
                        ? ". Since errors persist, each observation counted for " + Format.rounded(posterior.share(), 2)
                        : "");
    }

    /** The values that are the same in all places and weeks. */
    public static List<List<String>> of(Posterior posterior, List<Estimate> estimates) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Name", "5%", "50%", "95%")));
        for (int n = 0; n < estimates.size(); n++) {
            Quantity name = posterior.names().get(n);
            if (estimates.get(n).place().isEmpty() && estimates.get(n).week().isEmpty()) {
                rows.add(List.of(
                        name.name(),
                        name.brief(posterior.quantile(n, 0.05)),
                        name.brief(posterior.quantile(n, 0.5)),
                        name.brief(posterior.quantile(n, 0.95))));
            }
        }
        return rows;
    }
}
