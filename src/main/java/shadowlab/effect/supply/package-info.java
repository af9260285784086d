/** What an effect file can ask for by name: uniforms, textures, things to draw, and things to repeat a pass for. */
package shadowlab.effect.supply;
