import { HttpResponse, http, type RequestHandler } from 'msw'
import { SAMPLE_COMPANIES } from '@/domain/companies/sampleCompanies'
import { matchesText } from '@/domain/shared/suggestions'

const PAGE_SIZE = 20

/** What a five-route backend may add for `VITE_COMPANIES_URL`: a search of its companies by name or id. */
export const companiesHandler = (url: string): RequestHandler =>
  http.get(url, ({ request }) => {
    const text = new URL(request.url).searchParams.get('q') ?? ''
    return HttpResponse.json(SAMPLE_COMPANIES.filter((company) => matchesText(company, text)).slice(0, PAGE_SIZE))
  })
