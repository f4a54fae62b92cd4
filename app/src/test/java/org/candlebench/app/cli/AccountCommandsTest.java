package org.candlebench.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class AccountCommandsTest {
    /** Daily Factor goes long at the second close, short at the fourth, and stays short. */
    private static final String BARS = """
            time,open,high,low,close
            2024-01-01,90,100,90,100
            2024-01-02,100,110,100,110
            2024-01-03,100,130,100,130
            2024-01-04,130,130,90,90
            2024-01-05,120,120,96,96
            """;

    @Test
    void backtestListsTradesThatAgreeWithTheirPrices() {
        Outcome outcome = Outcome.withInput(BARS, "backtest", "daily_factor", "-", "--fee-bps", "0", "--holdout", "0");
        assertThat(outcome.out()).isEqualTo("""
                side,entry_time,entry_price,exit_time,exit_price,quantity,profit,return
                long,2024-01-03T00:00:00Z,100,2024-01-05T00:00:00Z,120,100,2000,0.2
                short,2024-01-05T00:00:00Z,120,,,100,2400,0.2
                """);
        assertThat(outcome.err())
                .contains(
                        "from 10,000.00 to 14,400.00 (+44.00%)",
                        "Buy and hold: +6.67%", "max_drawdown 30.8%", "profit_factor none");
    }

    @Test
    void sweepPrintsTheAccountsScoresAfterTheReleasedColumns() throws IOException {
        Outcome all = Outcome.withInput(
                BARS, "sweep", "daily_factor", "-", "--fee-bps", "0", "--holdout", "20", "--scores", "all");
        assertThat(all.header())
                .endsWith(
                        "holdout_exposure,net_profit,max_drawdown,win_rate,profit_factor,holdout_net_profit,holdout_max_drawdown,holdout_win_rate,holdout_profit_factor");
        CSVRecord row = all.rows().get(0);
        assertThat(Double.parseDouble(row.get("net_profit"))).isCloseTo(-0.1, within(1e-12));
        assertThat(Double.parseDouble(row.get("holdout_net_profit"))).isCloseTo(0.6, within(1e-12));
        assertThat(List.of(row.get("win_rate"), row.get("holdout_win_rate"))).containsExactly("", "1");

        assertThat(Outcome.withInput(BARS, "sweep", "daily_factor", "-", "--scores", "win_rate,sharpe,net_profit")
                        .header())
                .endsWith("holdout_exposure,net_profit,win_rate,holdout_net_profit,holdout_win_rate");
    }

    @Test
    void rankingByTheAccountAddsNoColumn() {
        Outcome outcome = Outcome.withInput(
                BARS, "sweep", "daily_factor", "-", "--fee-bps", "0", "--holdout", "0", "--rank", "net_profit");
        assertThat(outcome.header()).endsWith("holdout_exposure");
        assertThat(outcome.err()).contains("net_profit +44.0% in tuning");
    }
}
