/** Writing panes and lessons as PNG, SVG, GIF, LaTeX, CSV and HTML. */
package shadowlab.export;
