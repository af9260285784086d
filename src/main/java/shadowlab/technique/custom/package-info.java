/** The technique that draws with a user's own effect file. */
package shadowlab.technique.custom;
