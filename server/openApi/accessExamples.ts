export const created_at = '2030-06-15T06:00:00.000Z'
export const email = 'admin@example.com'
const password = 'a long and unusual phrase'
const profile = { name: 'Admin', email }
const user = { id: 1, ...profile, role: 'admin', has_password: true, sso_linked: false, created_at }
const key = {
  id: 1,
  name: 'Billing',
  role: 'billing',
  prefix: 'dd_example',
  last_used_at: null,
  created_at,
  created_by: email,
}

export const ACCESS_EXAMPLES = {
  SetUpRequest: { ...profile, password, token: 'the token in the printed link' },
  SignInRequest: { email, password },
  SignInWithLinkRequest: { token: 'the token in the printed link' },
  UpdateAccountRequest: profile,
  ChangePasswordRequest: { current_password: password, new_password: 'another long phrase' },
  CreateUserRequest: { name: 'Editor', email: 'editor@example.com', role: 'editor', password },
  UpdateUserRequest: { name: 'Editor', email: 'editor@example.com', role: 'viewer' },
  User: user,
  CreateKeyRequest: { name: 'Billing', role: 'billing' },
  ApiKey: key,
  NewApiKey: { ...key, key: 'dd_example_of_a_key' },

  Meta: {
    profile: 'full',
    version: '0.4.0',
    time_zone: 'Asia/Dhaka',
    sign_in: { passwords: true, sso_url: null },
    user,
  },
}
