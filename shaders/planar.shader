//@ hide
// A planar shadow: add it to the caster as a second material.
// For Unity's built-in render pipeline. Its world is left-handed, so z is the opposite of Shadow Lab's.
// _L is the way the light travels: the light's transform.forward, or minus _WorldSpaceLightPos0.xyz.
// The floor's shader must have Stencil { Ref 1 Pass Replace }.
Shader "Shadow Lab/Planar shadow" {
Properties {
  _MainTex ("The caster's picture", 2D) = "white" {}
  _ShadowColour ("Colour", Color) = (0, 0, 0, ${shadow.alpha})
  _Falloff ("Falloff", Float) = ${shadow.falloff}
  _P0 ("A point on the plane", Vector) = (0, 0, 0, 0)
  _N ("Its normal, on the light's side", Vector) = (0, 1, 0, 0)
  _L ("The way the light travels", Vector) = (0.6, -0.8, 0, 0) //@ if:light.kind=sun
  _Lamp ("The lamp's position", Vector) = (0, 4, 0, 1) //@ if:light.kind=lamp
}
SubShader {
Tags { "Queue" = "Transparent" "DisableBatching" = "True" }
Pass {
Blend SrcAlpha OneMinusSrcAlpha
ZWrite Off
Cull Off
//@ show
Offset -1, -1 //@ if:shadow.offset!=slope lost:shadow.offset=none
Offset -1, 0 //@ wrong:shadow.offset=slope
Stencil {
  Ref 1 Comp Equal //@ if:shadow.clipToFloor=true if:shadow.stencil=true
  Ref 1 Comp LEqual //@ if:shadow.clipToFloor=true wrong:shadow.stencil=false
  Ref 0 Comp Equal  // The floor leaves no mark. //@ if:shadow.stencil=true wrong:shadow.clipToFloor=false
  Comp Always //@ if:shadow.stencil=false wrong:shadow.clipToFloor=false
  Pass IncrSat
}
//@ hide
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma target 3.5
#include "UnityCG.cginc"
UNITY_DECLARE_TEX2D(_MainTex);
float4 _ShadowColour;
float _Falloff;
float3 _P0, _N;
float3 _L; //@ if:light.kind=sun
float3 _Lamp; //@ if:light.kind=lamp

struct v2f {
  float4 pos : SV_POSITION;
  float4 landed : TEXCOORD0;
  float2 st : TEXCOORD1;
  float height : TEXCOORD2;
  float fade : TEXCOORD3; //@ if:shadow.falloffPerVertex=true
};

float fadeAt(float4 landed) {
  float3 N = normalize(_N);
  float3 pivot = mul(unity_ObjectToWorld, float4(0, 0, 0, 1)).xyz;
  float3 C = pivot - dot(pivot - _P0, N) * N;
  return 1 - saturate(_Falloff * distance(landed.xyz / landed.w, C));
}
//@ show

v2f vert(appdata_base a) {
//@ hide
  v2f o;
  o.st = a.texcoord.xy;
  float3 P0 = _P0, N = normalize(_N);
  float3 L = normalize(_L); //@ if:light.kind=sun
//@ show
  float3 L0 = mul(unity_ObjectToWorld, //@ ~probe
                  a.vertex).xyz; //@ =L0 ~probe
  o.height = dot(L0 - P0, N); //@ =height ~h
  float d = dot(P0 - L0, N) / dot(L, N); //@ if:light.kind=sun =d ~numerator ~denominator
  d = max(d, 0); //@ if:light.kind=sun wrong:shadow.buried=clamp
  o.landed = float4(L0 + d * L, 1); //@ if:light.kind=sun =P ~similar
  float4 ell = float4(_Lamp, 1); //@ if:light.kind=lamp =ell
  float4 pi = float4(N, -dot(N, P0)); //@ if:light.kind=lamp =pi
  float4 p = float4(L0, 1);  // Then M p: //@ if:light.kind=lamp
  o.landed = dot(pi, ell) * p //@ if:light.kind=lamp ~M ~piEll
           - dot(pi, p) * ell; //@ if:light.kind=lamp =Mp ~M ~divisor ~d ~P
  if (o.height < 0) o.landed = p; //@ if:light.kind=lamp wrong:shadow.buried=clamp
  o.landed /= o.landed.w; //@ wrong:shadow.earlyDivide=true
  o.fade = fadeAt(o.landed); //@ wrong:shadow.falloffPerVertex=true
  o.pos = mul(UNITY_MATRIX_VP, o.landed);
  return o;
}

float4 frag(v2f i) : SV_Target {
  float4 c = UNITY_SAMPLE_TEX2D(_MainTex, i.st);
  if (c.a < 0.5) discard; //@ if:shadow.cutout!=zero-alpha lost:shadow.cutout=ignore
  if (i.height < -1e-5) discard; //@ lost:shadow.buried!=clip
  if (c.a < 0.5) return 0; //@ wrong:shadow.cutout=zero-alpha
  float4 colour = _ShadowColour; //@ ~shadow.alpha
  colour.a *= fadeAt(i.landed); //@ if:shadow.falloffPerVertex=false =opacity ~shadow.falloff
  colour.a *= i.fade; //@ if:shadow.falloffPerVertex=true
  return colour;
}
//@ hide
ENDCG
}
}
}
