// Declares only what the shaders use of Unity's include, so that they can be compiled without Unity.
#define UNITY_REVERSED_Z 1
#define UNITY_DECLARE_TEX2D(name) Texture2D name; SamplerState sampler##name
#define UNITY_SAMPLE_TEX2D(name, uv) name.Sample(sampler##name, uv)
#define UNITY_DECLARE_DEPTH_TEXTURE(name) Texture2D name; SamplerState sampler##name
#define SAMPLE_DEPTH_TEXTURE(name, uv) name.Sample(sampler##name, uv).r

float4x4 unity_ObjectToWorld, unity_WorldToObject, unity_CameraInvProjection;
float4x4 UNITY_MATRIX_V, UNITY_MATRIX_I_V, UNITY_MATRIX_VP;
float4 UNITY_LIGHTMODEL_AMBIENT;
float3 _WorldSpaceCameraPos;

struct appdata_base { float4 vertex : POSITION; float3 normal : NORMAL; float4 texcoord : TEXCOORD0; };
struct appdata_full { float4 vertex : POSITION; float4 color : COLOR; };

float4 UnityObjectToClipPos(float4 p) { return p; }
float3 UnityObjectToWorldNormal(float3 n) { return n; }
float3 UnityObjectToWorldDir(float3 d) { return d; }
float4 ComputeScreenPos(float4 p) { return p; }
