/** Text for people: the resource bundle, numbers and spelling suggestions. */
package shadowlab.text;
