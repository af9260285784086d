/** Sliders, switches and lists for parameters. */
package shadowlab.ui.controls;
