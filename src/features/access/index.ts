// What the app and other features may import from this one.

export { SignInAgainDialog } from './components/lazySignInAgainDialog'
export { useAccountStore } from './stores/account'
