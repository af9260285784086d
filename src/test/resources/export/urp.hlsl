// Stands in for the few parts of URP that the Unity shaders use, with an effect's own uniforms.
// Matrices arrive column by column, which makes them transposed here.
float4x4 worldFromModel, clipFromWorld, worldFromView, viewFromClip, projectorFromWorld;
float4 pi, ell, projectorRange;
float3 shadow_colour;
float2 resolution;
float shadow_alpha, shadow_falloff;
Texture2D depths;
SamplerState depthSampler;

#define TEXTURE2D(name) Texture2D name
#define SAMPLER(name) SamplerState name
#define SAMPLE_TEXTURE2D(name, how, uv) name.Sample(how, uv)
#define SAMPLE_TEXTURE2D_LOD(name, how, uv, level) name.SampleLevel(how, uv, level)
#define CBUFFER_START(name) cbuffer name {
#define CBUFFER_END };
#define UNITY_REVERSED_Z 0
#define UNITY_NEAR_CLIP_VALUE -1
#define UNITY_MATRIX_I_VP mul(transpose(worldFromView), transpose(viewFromClip))
#define _ScaledScreenParams float4(resolution, 0, 0)

float4x4 GetWorldToHClipMatrix() { return transpose(clipFromWorld); }
float3 TransformObjectToWorld(float3 p) { return mul(float4(p, 1), worldFromModel).xyz; }
float4 TransformWorldToHClip(float3 p) { return mul(GetWorldToHClipMatrix(), float4(p, 1)); }
float4 TransformObjectToHClip(float3 p) { return TransformWorldToHClip(TransformObjectToWorld(p)); }
float SampleSceneDepth(float2 uv) { return depths.SampleLevel(depthSampler, uv, 0).r; }

// Only the decal asks, and its cube is the projector's box.
float3 TransformWorldToObject(float3 p) { return 0.5 * mul(float4(p, 1), projectorFromWorld).xyz; }

float3 ComputeWorldSpacePosition(float2 uv, float depth, float4x4 worldFromClip) {
  float4 p = mul(worldFromClip, float4(2 * uv - 1, depth, 1));
  return p.xyz / p.w;
}
