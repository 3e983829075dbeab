// Gives p:chart its figures, from the surrounding ff:chart, and Farfield's look.
(() => {
  'use strict';

  // Lines differ in dash as well as colour.
  const STYLES = [
    ['#0b6b8a', []], ['#c25e00', [9, 3]], ['#6f42b5', [3, 3]], ['#23803f', [10, 3, 2, 3]], ['#b5317f', [5, 5]],
    ['#4a5563', [14, 4]], ['#8a6d00', [2, 5]], ['#2b59d9', [7, 2, 2, 2, 2, 2]], ['#7a3b2e', [12, 6]],
  ];
  const FAIL = '#b3201b';
  const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 4 });

  const limitLine = (limit) => ({
    id: 'limit',
    afterDatasetsDraw({ ctx, chartArea, scales }) {
      const y = scales.y.getPixelForValue(limit);
      ctx.save();
      Object.assign(ctx, { strokeStyle: FAIL, fillStyle: FAIL, lineWidth: 1.5, textAlign: 'right' });
      ctx.setLineDash([6, 4]);
      ctx.beginPath();
      ctx.moveTo(chartArea.left, y);
      ctx.lineTo(chartArea.right, y);
      ctx.stroke();
      ctx.fillText('Limit', chartArea.right - 4, y + 13);
      ctx.restore();
    },
  });

  function markDecades(scale) {
    const steps = scale.max / scale.min > 1001 ? [1] : [1, 2, 5];
    scale.ticks = [];
    for (let power = Math.floor(Math.log10(scale.min)); 10 ** power <= scale.max * 1.001; power++) {
      const values = steps.map((step) => Number(`${step}e${power}`));
      scale.ticks.push(...values.filter((value) => value >= scale.min * 0.999 && value <= scale.max * 1.001).map((value) => ({ value })));
    }
  }

  // Lines that coincide can be told apart by pointing at a name.
  function pickOut(chart, index) {
    chart.data.datasets.forEach((line, i) => {
      line.borderColor = STYLES[i % STYLES.length][0] + (index === undefined || index === i ? '' : '22');
    });
    chart.update();
  }

  function configuration(holder) {
    const { limit, ...config } = JSON.parse(holder.dataset.chart);
    const { x, y } = config.options.scales;
    const named = x.type === 'category';
    config.data.datasets.forEach((line, i) => {
      const [colour, borderDash] = STYLES[i % STYLES.length];
      Object.assign(line, { borderColor: colour, backgroundColor: colour, borderDash, borderWidth: 2, pointRadius: named ? 4 : 0 });
    });
    for (const axis of [x, y]) {
      axis.grid = { color: '#e4e8ed' };
      if (axis.type === 'logarithmic') Object.assign(axis, { afterBuildTicks: markDecades, ticks: { callback: figure, maxRotation: 0 } });
    }
    x.offset = named;
    y.beginAtZero = y.type === 'linear';
    if (limit !== null) {
      Object.assign(y, { suggestedMin: limit, suggestedMax: limit * 1.05 });
      config.plugins = [limitLine(limit)];
    }
    Object.assign(Chart.defaults, { color: '#566372', locale: 'en' }).font.family = getComputedStyle(holder).fontFamily;
    Object.assign(config.options, {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: 'nearest', axis: 'x', intersect: false },
      plugins: {
        legend: {
          position: 'bottom',
          labels: { boxHeight: 0, boxWidth: 30 },
          onHover: (event, item, legend) => pickOut(legend.chart, item.datasetIndex),
          onLeave: (event, item, legend) => pickOut(legend.chart),
        },
        tooltip: {
          callbacks: {
            title: ([{ raw }]) => `${x.title.text}: ${named ? raw.x : figure(raw.x)}`,
            label: ({ dataset, raw }) => `${dataset.label}: ${raw.y === null ? '–' : figure(raw.y)}`,
            footer: () => y.title.text,
          },
        },
      },
    });
    holder.drawn = holder.dataset.chart;
    return config;
  }

  window.Farfield = Object.assign(window.Farfield ?? {}, {
    configureChart() {
      this.cfg.config = configuration(this.jq[0].closest('figure'));
    },

    // For a page that changes its markup itself, and so runs no widget's script.
    drawCharts() {
      for (const holder of document.querySelectorAll('figure.chart')) {
        const id = holder.querySelector('.ui-chart')?.id;
        if (id && holder.dataset.chart && holder.drawn !== holder.dataset.chart) {
          const widgetVar = PrimeFaces.getWidgetById(id)?.widgetVar ?? `chart_${id.replace(/\W/g, '_')}`;
          PrimeFaces.cw('Chart', widgetVar, { id, extender: Farfield.configureChart });
        }
      }
    },
  });
})();
