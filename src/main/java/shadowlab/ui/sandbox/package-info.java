/** The sandbox's controls. */
package shadowlab.ui.sandbox;
