//@ hide
// A projector: draw each receiver again with this, as a second material or through a Projector component.
// For Unity's built-in render pipeline. Its world is left-handed, so z is the opposite of Shadow Lab's.
// Set _ProjectorFromWorld to a camera's projectionMatrix * worldToCameraMatrix, which keep OpenGL's conventions.
// The component's own unity_Projector has the * 0.5 + 0.5 folded in, and starts from the object's space.
// _DepthMap is for occlusion: the depth below, written out as a colour from the projector's side.
Shader "Shadow Lab/Projector" {
Properties {
  _Picture ("Picture", 2D) = "white" {}
  _Border ("Border mask", 2D) = "white" {}
  _Fade ("Fade by depth", 2D) = "white" {}
  _DepthMap ("Depth map", 2D) = "white" {}
}
SubShader {
Tags { "Queue" = "Transparent" }
Pass {
ZWrite Off
Offset -1, -1
//@ show
Blend One OneMinusSrcAlpha //@ if:projector.blend=over
Blend One One //@ if:projector.blend=add blame:projector.picture=blob
Blend DstColor OneMinusSrcAlpha //@ if:projector.blend=multiply
//@ hide
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma target 3.5
#include "UnityCG.cginc"
UNITY_DECLARE_TEX2D(_Picture);
UNITY_DECLARE_TEX2D(_Border);
UNITY_DECLARE_TEX2D(_Fade);
UNITY_DECLARE_TEX2D(_DepthMap);
#define TEX(name, uv) name.SampleLevel(sampler##name, uv, 0)
#define LIMIT cos(radians(${projector.maxAngle}))
float4x4 _ProjectorFromWorld;
float4 _Lens;  // (position, 1); or for a box, (the way back to it, 0).
float4 _Range;  // Its dot product with a point is 0 at near and 1 at far.

struct v2f {
  float4 pos : SV_POSITION;
  float4 proj : TEXCOORD0;
  float along : TEXCOORD1;
  float facing : TEXCOORD2;
};
//@ show

v2f vert(appdata_base a) {
//@ hide
  v2f o;
//@ show
  float4 world = mul(unity_ObjectToWorld, a.vertex);
  o.proj = mul(_ProjectorFromWorld, world); //@ =clip ~w ~view ~texCoord ~textureMatrix
  o.proj.xy /= o.proj.w; //@ wrong:projection.divide=per-vertex
//@ hide
  o.along = dot(_Range, world);
  o.facing = dot(UnityObjectToWorldNormal(a.normal), normalize(_Lens.xyz - _Lens.w * world.xyz));
//@ show
  o.pos = UnityObjectToClipPos(a.vertex);
  return o;
}

float4 frag(v2f i) : SV_Target {
  float w = i.proj.w; //@ =w
  float2 ndc = i.proj.xy / w; //@ if:projection.divide=per-fragment =ndc
  float2 ndc = i.proj.xy; //@ if:projection.divide!=per-fragment blame:projection.divide=never
  float2 uv = ndc * 0.5 + 0.5; //@ if:projection.remap=true =lookup ~uv ~u ~v
  float2 uv = ndc; //@ wrong:projection.remap=false
  float depth = i.proj.z / w * 0.5 + 0.5; //@ =depth
  if (w <= 0) discard; //@ lost:projection.testW=false ~inFront
  if (any(uv != saturate(uv))) discard; //@ lost:projection.testUv=false ~inPicture ~projection.wrap
  if (depth < 0 || depth > 1) discard; //@ lost:projection.testDepth=false ~inRange
  if (i.facing < LIMIT) discard; //@ off:projector.maxAngle>179.9
  float stored = TEX(_DepthMap, uv).r; //@ off:projector.occlusion=false
  if (depth - 0.001 > stored) discard; //@ off:projector.occlusion=false

  float4 c = TEX(_Picture, uv); //@ ~projector.picture
  float border = TEX(_Border, uv).r; //@ =border ~projector.border
  float2 at = float2(i.along, 0.5); //@ if:projection.fadeByUv=false =along
  float2 at = uv; //@ wrong:projection.fadeByUv=true
  float fade = TEX(_Fade, at).r; //@ =fade ~projector.fade
  float m = c.a * border * fade;
  return float4(c.rgb * m, m);
}
//@ hide
ENDCG
}
}
}
