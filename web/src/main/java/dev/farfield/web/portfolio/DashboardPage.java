package dev.farfield.web.portfolio;

import dev.farfield.persistence.portfolio.Dashboard;
import dev.farfield.persistence.portfolio.Dashboards;
import dev.farfield.persistence.portfolio.DeviceStatus;
import dev.farfield.persistence.portfolio.Turns;
import dev.farfield.persistence.portfolio.Turns.Turn;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The home page. */
@Named
@RequestScoped
public class DashboardPage {
    /** Leaves the first projects in view on a laptop. */
    private static final int AT_RISK_ROWS = 6;

    @Inject
    Dashboards dashboards;

    @Inject
    Turns turns;

    private Dashboard dashboard;
    private Map<Long, Turn> turnOf;

    @PostConstruct
    void open() {
        dashboard = dashboards.current();
        turnOf = turns.of(getAtRisk().stream().map(WorstRevision::deviceId).toList());
    }

    public Map<Long, Turn> getTurnOf() {
        return turnOf;
    }

    public Dashboard getDashboard() {
        return dashboard;
    }

    public List<WorstRevision> getAtRisk() {
        return Stream.concat(dashboard.failing().stream(), dashboard.needingTesting().stream())
                .limit(AT_RISK_ROWS)
                .map(WorstRevision::of)
                .toList();
    }

    public List<WorstRevision> getThinnest() {
        return dashboard.thinnest().stream().map(WorstRevision::of).toList();
    }

    /** How many devices fail or need testing, shown or not. */
    public long getAtRiskInAll() {
        return dashboard.counts().stream()
                .filter(count -> count.status() == DeviceStatus.FAILING || count.status() == DeviceStatus.NEEDS_TESTING)
                .mapToLong(Dashboard.Count::devices)
                .sum();
    }
}
