package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.List;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.fit.Estimate;
import org.cordon.scenarios.internal.fit.Posterior;
import org.cordon.scenarios.internal.question.Quantity;

/** What the terminal and the reports both show of posterior draws. The first row of each table is its header. */
public final class PosteriorTables {
    private PosteriorTables() {}

    public static Message title(Posterior posterior) {
        Posterior.Mixing worst = posterior.worst();
        Numeral draws = Numeral.brief(posterior.rows().size());
        Message title = posterior.unsettled().isPresent()
                ? Message.of("summary.approximateDraws", draws)
                : Message.of("summary.draws", draws, Numeral.rounded(worst.rHat(), 3), Math.floor(worst.effective()));
        return posterior.share() < 1
                ? Message.of("summary.tempered", title, Numeral.rounded(posterior.share(), 2))
                : title;
    }

    /** The values that are the same in all places and weeks. */
    public static List<List<?>> of(Posterior posterior, List<Estimate> estimates) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of(Message.of("label.name"), Numeral.percent(0.05), Numeral.percent(0.5), Numeral.percent(0.95)));
        for (int n = 0; n < estimates.size(); n++) {
            Quantity name = posterior.names().get(n);
            if (estimates.get(n).place().isEmpty() && estimates.get(n).week().isEmpty()) {
                rows.add(List.of(
                        name.name(),
                        name.shown(posterior.quantile(n, 0.05)),
                        name.shown(posterior.quantile(n, 0.5)),
                        name.shown(posterior.quantile(n, 0.95))));
            }
        }
        return rows;
    }
}
