/** The panes of the chart and the costs. */
package shadowlab.ui.chart;
