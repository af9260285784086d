//@ hide
// A shadow map of your own. Draw the casters with pass 0 into _DepthMap, an RFloat texture cleared to 1.
// For Unity's built-in render pipeline. Its world is left-handed, so z is the opposite of Shadow Lab's.
// Set _LightFromWorld to the light camera's projectionMatrix * worldToCameraMatrix, which keep OpenGL's conventions,
// and _GpuLightFromWorld to the same with GL.GetGPUProjectionMatrix(projectionMatrix, true).
Shader "Shadow Lab/Shadow map" {
Properties {
  _Colour ("Colour", Color) = (1, 1, 1, 1)
}
SubShader {
CGINCLUDE
#include "UnityCG.cginc"
UNITY_DECLARE_TEX2D(_DepthMap);
#define TEX(name, uv) name.SampleLevel(sampler##name, uv, 0)
float4x4 _LightFromWorld, _GpuLightFromWorld;
float4x4 _GpuLightLens; //@ if:shadowMap.fromCamera=true
float _Near, _Far; //@ if:shadowMap.linear=true
float4 _Colour;
float4 _Ell;  // (lamp, 1), or (the way to the sun, 0).
#define REACH ${shadowMap.filter}
#define TAPS ((2 * REACH + 1) * (2 * REACH + 1))
//@ show
#define SIZE ${shadowMap.size} //@ blame:texelSize>0.12 ~shadowMap.fitted
#define BIAS ${shadowMap.bias} //@ if:shadowMap.slope>0 blame:shadowMap.bias<0|shadowMap.bias>0.04
#define BIAS ${shadowMap.bias} //@ if:shadowMap.slope<1e-9 blame:shadowMap.bias<0|shadowMap.bias>0.04|shadowMap.bias<0.003
#define SLOPE ${shadowMap.slope}
//@ hide

struct v2f {
  float4 pos : SV_POSITION;
  float4 proj : TEXCOORD0;
  float3 N : TEXCOORD1;
  float3 L : TEXCOORD2;
};

// The most that this face's depth differs from that of a texel which it reads.
float rise(float3 t) {
  float3 n = abs(cross(ddx(t), ddy(t)));
  return (REACH + 0.5) / SIZE * (n.x + n.y) / max(n.z, 1e-20);
}
//@ show

v2f vert(appdata_base a) {
//@ hide
  v2f o;
//@ show
  float4 world = mul(unity_ObjectToWorld, a.vertex);
  o.proj = mul(_LightFromWorld, world);
  o.N = UnityObjectToWorldNormal(a.normal); //@ if:shadowMap.inverseTranspose=true
  o.N = UnityObjectToWorldDir(a.normal); //@ wrong:shadowMap.inverseTranspose=false
//@ hide
  o.L = _Ell.w * world.xyz - _Ell.xyz;
//@ show
  o.pos = UnityObjectToClipPos(a.vertex);
  return o;
}

v2f vertDepth(appdata_base a) {  // Pass 1.
  v2f o = vert(a);
  float4 world = mul(unity_ObjectToWorld, a.vertex);
  o.pos = mul(_GpuLightFromWorld, world); //@ if:shadowMap.fromCamera=false
  o.pos = mul(_GpuLightLens, //@ if:shadowMap.fromCamera=true
              mul(UNITY_MATRIX_V, world)); //@ wrong:shadowMap.fromCamera=true
  return o;
}
//@ hide

float4 fragDepth(v2f i) : SV_Target {
  return i.proj.z / i.proj.w * 0.5 + 0.5;
}
//@ show

float test(float2 uv, float depth, float bias) {
  float stored = TEX(_DepthMap, uv).r; //@ =stored
  return depth - bias > stored ? 0 : 1; //@ ~lit
}

float4 frag(v2f i) : SV_Target {  // Pass 2.
  float w = i.proj.w;
  float3 t = i.proj.xyz / w * 0.5 + 0.5;
  float2 uv = t.xy; //@ =mapUv
  float depth = t.z; //@ if:shadowMap.linear=false =mapDepth ~rulerDepth
  float depth = (w - _Near) / (_Far - _Near); //@ wrong:shadowMap.linear=true
  float bias = BIAS + SLOPE * rise(t); //@ =bias
  float lit = test(uv, depth, bias); //@ if:shadowMap.filter<1 =lit
  float lit = 0; //@ if:shadowMap.filter>0
  for (int y = -REACH; y <= REACH; y++) //@ if:shadowMap.filter>0
    for (int x = -REACH; x <= REACH; x++) //@ if:shadowMap.filter>0
      lit += test(uv + float2(x, y) / SIZE, //@ if:shadowMap.filter>0
                  depth, bias) / TAPS; //@ if:shadowMap.filter>0 =lit
  if (w <= 0 || any(uv != saturate(uv))) lit = 1;
  if (depth > 1) lit = 1; //@ lost:shadowMap.testZ=false
  float facing = dot(normalize(i.N), -normalize(i.L));
  float3 light = UNITY_LIGHTMODEL_AMBIENT.rgb
               + max(0, facing) * lit;
  return float4(_Colour.rgb * light, 1);
}
//@ hide
ENDCG

Pass {
// Unity never draws a pass with a LightMode that it does not know, so this one is for your CommandBuffer alone.
Tags { "LightMode" = "ShadowLabDepth" }
Cull Off
CGPROGRAM
#pragma vertex vertDepth
#pragma fragment fragDepth
#pragma target 3.5
ENDCG
}
Pass {
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma target 3.5
ENDCG
}
}
}
